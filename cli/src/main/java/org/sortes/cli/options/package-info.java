/** What the subcommands share: their interface and their common options. */
@NullMarked
package org.sortes.cli.options;

import org.jspecify.annotations.NullMarked;
