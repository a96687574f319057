/**
 * Results for people and for programs: text, JSON, charts as SVG, and the HTML page of a fit.
 *
 * <pre>{@code
 * Data speed = DataFile.of(Path.of("runs.csv")).read("speed");
 * FitReport.of(Ranking.of(speed.values()), speed).save(Path.of("fit.html"));
 * }</pre>
 *
 * <p>{@link FitReport}, {@link Verdict}, {@link SamplePlot} and {@link ProcessCharts} each present
 * one kind of result. They are made of {@link Chart}, {@link Json}, {@link TextTable} and {@link
 * Numbers}. Charts need no display.
 *
 * @since 0.2.0
 */
@NullMarked
package org.sortes.report;

import org.jspecify.annotations.NullMarked;
