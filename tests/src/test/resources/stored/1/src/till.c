/* Class: Till
   Holds the takings. */

/* Function: open
   Opens the drawr. */
void open(int force);

/* Function: close
   Closes it. */
void close(void);

/* Route: /sales
   Lists the sales. */
