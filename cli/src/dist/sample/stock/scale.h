/** @file scale.h The scale at the till. */
#ifndef SCALE_H
#define SCALE_H

#include <stddef.h>

#if defined(_WIN32) && !defined(SCALE_STATIC)
/** Marks what the library exports. */
#define SCALE_API __declspec(dllimport)
#else
#define SCALE_API
#endif

/** @defgroup weighing Weighing
 *  Readings are in **grams**; see https://www.bipm.org/en/measurement-units.
 *  @{
 */

/** The heaviest load, in grams. */
#define SCALE_LIMIT 15000

/** Rounds a weight down to the scale's steps. */
#define SCALE_ROUND(grams) ((grams) / 5 * 5)

/** A reading of the scale. */
typedef struct reading {
  int grams; ///< The weight on the pan.
} reading;

/** Is told of each new #reading. */
typedef void (*scale_listener)(const reading *latest, void *context);

/**
 * @brief Waits until the pan is still.
 *
 * - A load over @ref SCALE_LIMIT is an error.
 * - So is one that moves for *ten seconds*.
 *
 * @param[out] result where the reading goes
 * @return `0`, or else an error's number
 * @sa scale_listen()
 */
SCALE_API int scale_read(struct reading *result);

/** Calls @p listener whenever the load changes. */
SCALE_API void scale_listen(scale_listener listener, void *context);

/** @} */
#endif
