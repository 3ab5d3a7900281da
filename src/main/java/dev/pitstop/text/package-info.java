/** Numbers as text, for every other package. It uses the JDK alone, and is internal. */
@NullMarked
package dev.pitstop.text;

import org.jspecify.annotations.NullMarked;
