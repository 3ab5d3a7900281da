/** The certificate checker. It shares no code with a solver; docs/certificates.md has its proof. */
@NullMarked
package dev.pitstop.verify.certificate;

import org.jspecify.annotations.NullMarked;
