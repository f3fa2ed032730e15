/**
 * The tuned loops, and the small numerical steps that several areas share. A tuned loop has a SIMD
 * form and a scalar twin that give the same bits, so that which one runs is invisible. For the
 * platform's own bundles only: nothing here is promised to plugins.
 *
 * <p>A family of kernels is four files: the public face ({@code Vectors}), an interface of its
 * loops ({@code VectorLoops}), and the twins ({@code ScalarVectors}, {@code SimdVectors}). SIMD
 * code uses only operations that IEEE 754 fixes exactly, never a library function or a sum by
 * {@code reduceLanes}. It keeps each vector inside one method, since one that crosses a call may be
 * boxed. It gives constants as numbers, which stay in registers; a constant vector is loaded at
 * every use. Its comparisons are true in the usual case: on JDK 17 with AVX-512, one that is false
 * in every lane can cost more than the rest of the loop.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.aleator.kernels;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
