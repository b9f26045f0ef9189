/** The page that shows a run or a study. It holds its data and scripts, and loads nothing. */
@NullMarked
package io.maha.report;

import org.jspecify.annotations.NullMarked;
