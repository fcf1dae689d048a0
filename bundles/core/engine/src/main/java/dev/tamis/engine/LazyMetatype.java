package dev.tamis.engine;

import dev.tamis.api.Catalogue;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/** Loads Metatype's classes only when someone asks for the service, who must then have them. */
record LazyMetatype(Catalogue catalogue) implements ServiceFactory<Object> {
    static final String SERVICE = "org.osgi.service.metatype.MetaTypeProvider";
    static final String FACTORY_PID = "metatype.factory.pid";

    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
        return new ProfileMetatype(catalogue);
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {}
}
