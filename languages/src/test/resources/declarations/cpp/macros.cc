FLAG(int, depth, 2).onUpdate([]() { reset(); });
BENCHMARK(run)->Arg(8);
const char message[] UNUSED
    INIT("text"), BLANK[2];
const ElfW(Header) *header;

struct Value {
PRIVATE_UNLESS_TESTED:
  union Data { int number; };
};
