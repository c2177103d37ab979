/** Excel workbooks ({@code .xlsx}) in and out. */
@NullMarked
package dev.almanac.adapters.files.excel;

import org.jspecify.annotations.NullMarked;
