package com.example;

import org.sortes.api.Provider;

/** A provider outside Sortes' packages, which is what makes it a plugin. */
public record Outsider(String id) implements Provider {}
