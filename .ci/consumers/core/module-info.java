module consumer {
    requires org.corad.core;
}
