package dev.potluck.understanding.lines;

/** What a term does in a list. The words of most roles are in {@code lines/vocabulary.txt}. */
public enum Role {
    FOOD,
    AMOUNT,
    /** "large", "heaped". */
    SIZE,
    /** What the cook does to it: "finely", "chopped". */
    PREPARATION,
    /** What it is like when bought: "fresh", "unsalted". */
    DESCRIPTION,
    /** A description that tells one item from another: "red and green peppers". */
    VARIETY,
    /** A description that means something unnamed was added: "marinated", "stuffed". */
    DRESSED,
    /** "gluten-free", "vegan". */
    CLAIM,
    /** A piece of a food that is still that food: "florets", "fillets". */
    PART,
    /** Another food made from the one before it and nothing else: "zest", "powder". */
    EXTRACT,
    /** Another food made from the one before it and more: "sauce", "mix". */
    PRODUCT,
    /** Like a product, but also bought by this name alone: "jam", "soup". */
    DISH,
    /** Marks words as a remark on the item before: "removed", "only". */
    REMARK,
    /** Opens a note: "for", "in", "until". */
    NOTE,
    /** Opens a list of examples: "such as". */
    EXAMPLE,
    OPTIONAL,
    GARNISH,
    NEGATION,
    /** Says nothing about the food: "some", "the". */
    FILLER,
    OF,
    AND,
    OR,
    PLUS,
    WITH,
    COMMA,
    COLON,
    OPEN,
    CLOSE,
    /** A line end or a bullet. */
    BREAK,
    /** An everyday word that is no noun. */
    COMMON,
    /** An everyday noun that is no food. */
    THING,
    /** An emoji that is no food. */
    PICTURE,
    UNKNOWN;

    /** Whether it says what the food is like, and so belongs in its name. */
    public boolean describes() {
        return this == DESCRIPTION || this == VARIETY || this == DRESSED || this == CLAIM;
    }

    /** Whether it can be what a name is about. */
    public boolean isNoun() {
        return this == FOOD || this == UNKNOWN || this == THING || followsFood();
    }

    /** Whether it makes one name with a food before it. */
    boolean followsFood() {
        return this == PART || this == EXTRACT || this == PRODUCT || this == DISH;
    }

    boolean opensNote() {
        return this == NOTE || this == EXAMPLE || this == GARNISH || this == NEGATION;
    }
}
