namespace shop::inline v2 {

class Stock {
  std::map<int, Item> items GUARDED_BY(lock);
  port::Signal changed GUARDED_BY(lock) = {};
  Shelf* const shelf POINTS_TO_GUARDED(lock);
  Clock& clock GUARDED_BY(lock);
  template <class T> Count LIMIT(T);
  EXPORTED Count TOTAL(int);
  const Count LEAST(int);
};

template <class T> Box(T) -> Box<T>;
template <class T> auto box(T) -> Box<T>;
template <class T> Box<T> wrap(T);

}
