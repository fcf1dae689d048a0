package dev.tamis.cli;

import dev.tamis.api.Catalogue;
import dev.tamis.api.Options;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The options of an AMPL call, with Ipopt's names put into ours. Any other key goes to the profile as it is.
 *
 * @param ignored Ipopt's options that were given and have no counterpart
 */
record AmplOptions(String profile, Options options, int printLevel, List<String> ignored) {
    /** Ipopt's default, and the least level at which it prints iterations. */
    private static final int ITERATION_LEVEL = 5;

    private static final int HIGHEST_LEVEL = 12;

    /** Ipopt's names for keys that take the same values here. */
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("maxit", "max_iter"),
            Map.entry("warm_start_init_point", "warm_start"),
            Map.entry("constr_viol_tol", "violation_tol"),
            Map.entry("dual_inf_tol", "stationarity_tol"),
            Map.entry("compl_inf_tol", "complementarity_tol"),
            Map.entry("bound_relax_factor", "relaxation"),
            Map.entry("mu_init", "driver.initial_barrier"),
            Map.entry("mu_strategy", "driver.barrier_update"),
            Map.entry("bound_push", "driver.bound_push"),
            Map.entry("max_soc", "driver.corrections"),
            Map.entry("acceptable_iter", "driver.acceptable_iterations"));

    private static final Map<String, String> HESSIANS = Map.of("exact", "exact", "limited-memory", "lbfgs");

    /** A model's own factors are used whenever it has any. */
    private static final Map<String, String> SCALINGS =
            Map.of("none", "none", "gradient-based", "gradient", "user-scaling", "gradient");

    private static final List<String> TRANSLATED = List.of(
            "profile",
            AmplKeywords.OPTION_FILE,
            "print_level",
            "outlev",
            "max_wall_time",
            "max_cpu_time",
            "hessian_approximation",
            "nlp_scaling_method");

    /** These ask for what Tamis does anyway, or concern only Ipopt's banner. */
    private static final Set<String> HARMLESS = Set.of("wantsol", "sb");

    /** Ipopt's tuning options that scripts often carry. Refusing them would make such a script fail for no gain. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "acceptable_compl_inf_tol",
            "acceptable_constr_viol_tol",
            "acceptable_dual_inf_tol",
            "acceptable_obj_change_tol",
            "bound_frac",
            "expect_infeasible_problem",
            "file_print_level",
            "halt_on_ampl_error",
            "honor_original_bounds",
            "linear_scaling_on_demand",
            "linear_solver",
            "linear_system_scaling",
            "ma27_pivtol",
            "ma57_automatic_scaling",
            "ma57_pivtol",
            "mu_oracle",
            "mumps_mem_percent",
            "mumps_pivtol",
            "nlp_scaling_max_gradient",
            "output_file",
            "print_frequency_iter",
            "print_timing_statistics",
            "print_user_options",
            "warm_start_bound_frac",
            "warm_start_bound_push",
            "warm_start_mult_bound_push",
            "warm_start_slack_bound_frac",
            "warm_start_slack_bound_push");

    static AmplOptions of(Map<String, String> keywords) {
        int printLevel = ITERATION_LEVEL;
        Map<String, String> keys = new LinkedHashMap<>();
        List<String> ignored = new ArrayList<>();
        List<BigDecimal> timeLimits = new ArrayList<>();
        for (Map.Entry<String, String> keyword : keywords.entrySet()) {
            String key = keyword.getKey();
            String value = keyword.getValue();
            switch (key) {
                case "print_level", "outlev" -> printLevel = level(key, value);
                case "max_wall_time", "max_cpu_time", "time_limit" ->
                    seconds(key, value).ifPresent(timeLimits::add);
                case "hessian_approximation" -> keys.put("hessian", choice(key, value, HESSIANS));
                case "nlp_scaling_method" -> keys.put("scaling", choice(key, value, SCALINGS));
                default -> {
                    if (WITHOUT_EFFECT.contains(key)) {
                        ignored.add(key);
                    } else if (!HARMLESS.contains(key) && !key.equals("profile")) {
                        keys.put(RENAMED.getOrDefault(key, key), value);
                    }
                }
            }
        }
        timeLimits.stream().min(Comparator.naturalOrder()).ifPresent(least -> keys.put("time_limit", least.toString()));
        // Options of a driver can only mean the method that Ipopt has.
        boolean tunesDriver =
                keys.keySet().stream().anyMatch(key -> key.startsWith("driver.") && RENAMED.containsValue(key));
        return new AmplOptions(
                keywords.getOrDefault("profile", tunesDriver ? "barrier" : "auto"),
                new Options(keys),
                printLevel,
                List.copyOf(ignored));
    }

    boolean printsSummary() {
        return printLevel > 0;
    }

    boolean printsIterations() {
        return printLevel >= ITERATION_LEVEL;
    }

    /** Refuses a mistyped key. The engine would too, but it cannot suggest Ipopt's names. */
    void checkSpelling(Catalogue catalogue) {
        Set<String> known = new HashSet<>(TRANSLATED);
        known.addAll(RENAMED.keySet());
        known.addAll(WITHOUT_EFFECT);
        catalogue.solveOptions().forEach(option -> known.add(option.key()));
        for (Catalogue.ComponentInfo component : catalogue.components()) {
            known.add(component.role());
            component.options().forEach(option -> known.add(option.key()));
        }
        for (String key : options.values().keySet()) {
            String hint = known.contains(key) ? "" : Spelling.hint(key, known);
            if (!hint.isEmpty()) {
                throw new UsageException("unknown option '" + key + "'" + hint);
            }
        }
    }

    private static String choice(String key, String value, Map<String, String> choices) {
        String ours = choices.get(value.toLowerCase(Locale.ROOT));
        if (ours == null) {
            throw new UsageException(
                    key + " must be " + String.join(" or ", new TreeSet<>(choices.keySet())) + ", not '" + value + "'");
        }
        return ours;
    }

    private static int level(String key, String value) {
        return number(value)
                .filter(level -> level.signum() >= 0 && level.compareTo(BigDecimal.valueOf(HIGHEST_LEVEL)) <= 0)
                .map(BigDecimal::intValue)
                .orElseThrow(() ->
                        new UsageException(key + " must be from 0 to " + HIGHEST_LEVEL + ", not '" + value + "'"));
    }

    /** Nothing for an infinite limit. */
    private static Optional<BigDecimal> seconds(String key, String value) {
        if (value.equalsIgnoreCase("inf") || value.equalsIgnoreCase("infinity")) {
            return Optional.empty();
        }
        return Optional.of(number(value)
                .filter(seconds -> seconds.signum() > 0)
                .orElseThrow(
                        () -> new UsageException(key + " must be a positive number of seconds, not '" + value + "'")));
    }

    private static Optional<BigDecimal> number(String text) {
        try {
            return Optional.of(new BigDecimal(text.strip()));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
