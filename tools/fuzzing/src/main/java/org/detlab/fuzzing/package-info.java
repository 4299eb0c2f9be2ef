/** Damaged inputs for the tests of the parsers. */
@NullMarked
package org.detlab.fuzzing;

import org.jspecify.annotations.NullMarked;
