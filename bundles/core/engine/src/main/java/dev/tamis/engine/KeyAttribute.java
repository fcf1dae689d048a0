package dev.tamis.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** One key of a profile, as Metatype describes it. */
record KeyAttribute(
        String key,
        String text,
        int type,
        List<String> choices,
        @Nullable String defaultValue) implements AttributeDefinition {
    @Override
    public String getName() {
        return key;
    }

    @Override
    public String getID() {
        return key;
    }

    @Override
    public String getDescription() {
        return text;
    }

    @Override
    public int getCardinality() {
        return 0;
    }

    @Override
    public int getType() {
        return type;
    }

    @Override
    public String @Nullable [] getOptionValues() {
        return choices.isEmpty() ? null : choices.toArray(new String[0]);
    }

    @Override
    public String @Nullable [] getOptionLabels() {
        return getOptionValues();
    }

    /** Whether a value is good depends on the profile's other keys, so the engine judges it once it is saved. */
    @Override
    public @Nullable String validate(String value) {
        return null;
    }

    @Override
    public String @Nullable [] getDefaultValue() {
        return defaultValue == null ? null : new String[] {defaultValue};
    }
}
