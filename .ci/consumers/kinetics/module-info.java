module consumer {
    requires org.corad.core;
    requires org.corad.kinetics;
}
