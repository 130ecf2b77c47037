package dev.potluck.web;

/** A group of routes, with the part of the OpenAPI document that describes them. */
public interface Endpoints {
    /** Names the resource {@code openapi/NAME.json}, whose paths and components are merged into the document. */
    String description();

    void mount(Api api);
}
