#ifndef NET_POOL_H
#define NET_POOL_H
#define LIMIT 16
#define SQUARE(x) \
  ((x) * (x))

namespace net::tcp {
inline namespace v2 {
using namespace std::literals;
using std::string;
class Socket;
class NET_API Later;

template <typename T, int N = (3 > 2), bool Small = N < 4>
class NET_API Pool final : public virtual Base<T, N>, private detail::Counted {
  Q_OBJECT
  DISALLOW_COPY(Pool)
  int count GUARDED_BY(lock) = 0, *cursor, flags : 3;
public:
  using Handler = std::function<void(int)>;
  static constexpr int Most{N};
  explicit Pool(int size) : Base<T, N>{size}, count(size) {}
  Pool(const Pool&) = delete;
  virtual ~Pool() noexcept;
  [[deprecated("no")]] virtual void drain() const & = 0;
  template <class U> requires Small && Fits<U> auto take(U&& u) -> std::pair<U, int> { return {}; }
  bool operator<(const Pool& other) const;
  T& operator()(int row, int column);
  explicit operator const char*() const;
  friend class Socket;
  friend void swap(Pool& a, Pool& b) {}
  void (*onClose)(int code);
#ifdef WIDE
  void before();
  int width(long n) const
#else
  int width(int n) const
#endif
  { return n; }
protected slots:
  union { int whole; char bytes[4]; };
  enum class State : char { Open = 'o', Shut };
  enum { Spare };
};

template <> struct Pool<bool>::Part<int> { int x; };
template <typename T> concept Fits = sizeof(T) < 8;
template class Pool<int>;
template <typename T, int N> Pool<T, N>::~Pool() noexcept {}
static_assert(sizeof(int) == 4, "no");
}
}
#endif
