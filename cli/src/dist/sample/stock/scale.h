/** A reading of the scale. */
struct reading {
  int grams; ///< The weight on the pan.
};

/**
 * @brief Waits until the pan is still.
 * @param[out] result where the reading goes
 */
int scale_read(struct reading *result);
