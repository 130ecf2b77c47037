package dev.potluck.speech;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A bounded queue in which people take turns: a pile from one of them does not hold up the others. */
final class FairQueue<T> {
    private final int capacity;
    private final int eachPerson;

    /** In the order of their turns. */
    private final Map<String, Deque<T>> people = new LinkedHashMap<>();

    private int size;
    private boolean closed;

    FairQueue(int capacity, int eachPerson) {
        this.capacity = capacity;
        this.eachPerson = eachPerson;
    }

    /** False when the queue or this person's share of it is full. */
    synchronized boolean offer(String person, T item) {
        Deque<T> theirs = people.get(person);
        if (closed || size >= capacity || (theirs != null && theirs.size() >= eachPerson)) {
            return false;
        }
        people.computeIfAbsent(person, newcomer -> new ArrayDeque<>()).add(item);
        size++;
        notifyAll();
        return true;
    }

    synchronized T take() throws InterruptedException {
        while (size == 0) {
            wait();
        }
        Map.Entry<String, Deque<T>> turn = people.entrySet().iterator().next();
        String person = turn.getKey();
        Deque<T> theirs = turn.getValue();
        people.remove(person);
        T item = theirs.remove();
        if (!theirs.isEmpty()) {
            people.put(person, theirs);
        }
        size--;
        return item;
    }

    /** Refuses further items and hands back those that were waiting. */
    synchronized List<T> close() {
        closed = true;
        List<T> waiting = new ArrayList<>();
        people.values().forEach(waiting::addAll);
        people.clear();
        size = 0;
        return waiting;
    }
}
