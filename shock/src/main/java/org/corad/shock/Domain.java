package org.corad.shock;

/** How far the gas is followed ahead of the shock and behind it, both in m and positive. */
record Domain(double upstream, double downstream) {}
