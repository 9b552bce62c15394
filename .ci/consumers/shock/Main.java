package consumer;

import org.corad.shock.Headline;
import org.corad.shock.ShockCase;
import org.corad.shock.ShockResult;

public final class Main {
    private Main() {}

    public static void main(String[] args) {
        ShockResult shock = ShockCase.builder().speed(40e3).pressure(5).temperature(5000).build().solve();
        Expect.close("post-shock temperature", 40_664, shock.value(Headline.POST_SHOCK_TEMPERATURE), 0.002);
        Expect.close("peak ionization", 0.4476, shock.value(Headline.PEAK_IONIZATION), 0.01);
        Expect.close("half-ionization distance", 2.293, shock.value(Headline.HALF_IONIZATION_DISTANCE), 0.05);
    }
}
