/** What stands on the counter. */
package shop;
