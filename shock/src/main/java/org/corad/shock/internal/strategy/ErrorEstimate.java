package org.corad.shock.internal.strategy;

import java.io.Serializable;
import java.util.Map;
import org.corad.shock.Headline;

/**
 * The errors of a shock's headline numbers, each in its unit. A map is empty if its errors are not known.
 *
 * @param grids against finer cells, wavelengths and angles
 * @param domain against {@link DomainRule#GROWTH} times both lengths
 */
public record ErrorEstimate(Map<Headline, Double> grids, Map<Headline, Double> domain) implements Serializable {}
