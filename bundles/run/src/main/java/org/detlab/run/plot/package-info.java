/** The picture of a run's observables. */
@NullMarked
package org.detlab.run.plot;

import org.jspecify.annotations.NullMarked;
