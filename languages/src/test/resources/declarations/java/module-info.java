/** The shop. */
open module shop.all {
  requires transitive java.sql;
}
