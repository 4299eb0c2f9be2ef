/** The threads of a run. */
@NullMarked
package org.detlab.run.work;

import org.jspecify.annotations.NullMarked;
