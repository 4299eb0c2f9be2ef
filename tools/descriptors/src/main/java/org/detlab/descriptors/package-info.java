/** A step in the build of every bundle. */
@NullMarked
package org.detlab.descriptors;

import org.jspecify.annotations.NullMarked;
