module consumer {
    requires org.corad.shock;
    requires org.slf4j;
}
