package org.detlab.api.hits;

/** The hits of an event, with its id. */
public record HitEvent(long id, Hits hits) {}
