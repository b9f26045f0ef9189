/** The online game of the ARTÌS thesis, chapter 6: clients that move between replicated servers. */
@NullMarked
package io.maha.models.games;

import org.jspecify.annotations.NullMarked;
