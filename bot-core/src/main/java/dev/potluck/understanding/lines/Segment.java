package dev.potluck.understanding.lines;

import java.util.ArrayList;
import java.util.List;

/**
 * The terms between two commas or conjunctions of one line.
 *
 * @param joint what stands before it; {@link Role#BREAK} for the first
 * @param aside the terms that it has in brackets
 */
record Segment(Role joint, List<Term> terms, List<Term> aside) {

    static List<Segment> cut(List<Term> line) {
        List<Segment> segments = new ArrayList<>();
        Segment open = empty(Role.BREAK);
        int lastClose = line.size() - 1;
        while (lastClose >= 0 && !line.get(lastClose).is(Role.CLOSE)) {
            lastClose--;
        }
        int depth = 0;
        for (int i = 0; i < line.size(); i++) {
            Term term = line.get(i);
            if (term.is(Role.OPEN) && i < lastClose) {
                depth++;
            } else if (depth > 0) {
                depth = i == lastClose ? 0 : depth - (term.is(Role.CLOSE) ? 1 : 0);
                open.aside.add(term);
            } else if (!isJoint(term.role())) {
                open.terms.add(term);
            } else if (!open.terms.isEmpty()) {
                segments.add(open);
                open = empty(jointOf(term));
            } else if (jointOf(term) != Role.COMMA && !(term.is(Role.AND) && open.joint == Role.OR)) {
                open = new Segment(segments.isEmpty() ? Role.BREAK : jointOf(term), open.terms, open.aside);
            }
        }
        if (!open.terms.isEmpty() || !open.aside.isEmpty()) {
            segments.add(open);
        }
        return segments;
    }

    boolean has(Role role) {
        for (Term term : terms) {
            if (term.is(role)) {
                return true;
            }
        }
        return false;
    }

    private static Segment empty(Role joint) {
        return new Segment(joint, new ArrayList<>(), new ArrayList<>());
    }

    private static boolean isJoint(Role role) {
        return switch (role) {
            case COMMA, COLON, AND, OR, PLUS, WITH, PICTURE, OPEN, CLOSE -> true;
            default -> false;
        };
    }

    private static Role jointOf(Term term) {
        return term.is(Role.PICTURE) || term.is(Role.OPEN) || term.is(Role.CLOSE) ? Role.COMMA : term.role();
    }
}
