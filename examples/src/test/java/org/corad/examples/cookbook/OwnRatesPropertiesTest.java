package org.corad.examples.cookbook;

class OwnRatesPropertiesTest extends OwnRatesProperties {}
