#ifdef __cplusplus
extern "C" {
#endif
typedef struct { int x, y; } Point, *PointRef;
typedef struct Node { struct Node *next; struct { int depth; } info; } Node;
typedef enum { RED, GREEN = 2 } Colour;
typedef int (CALL *Compare)(const void *, const void *);
struct Point origin = {0, 0};
struct Node *head(void);
static const int table[2] = {1, 2};
void (*install(int signal, void (*handler)(int)))(int);
extern EXPORT(int) CALL flush(Stream *stream) NO_THROW NOT_NULL((1));
Py_DEPRECATED(3.9) PyAPI_DATA(int) _Py_Flags[];
extern API(int) pack(int level)
    lib_nothrow lib_pure;
int deflate OF((int level));
int (maximum)(int a, int b);
MODULE_LICENSE("none");
TEST(suite, name) { int local; }

static int
old(a, b)
  int a;
  char *b;
{ return a; }

#if 0
it's not code {
#endif
struct Handle {
  HANDLE_FIELDS
  PRIVATE_FIELDS
};
struct Hidden;
/** Has no fields that users may see. */
struct Opaque;
#ifdef __cplusplus
}
#endif
int seek(int offset, int whence MY_DEPRECATED);
int tell(void) MY_DEPRECATED;
#  define   SPREAD(a,   \
  b) (a + b)
#define ANSWER   (6 * /* nearly */ \
  7)  // of all
