package dev.potluck.bench;

import java.util.List;

/** Model-written lines in the styles of British, American and home recipes, some with typos or unknown words. */
final class SampleLines {
    private SampleLines() {}

    static List<String> all() {
        return """
                225g/8oz plain flour, plus extra for the worktop
                2 large leeks, white part only, thinly sliced
                1 (15 ounce) can pinto beans, drained and rinsed
                3½ tbsp malt vinegar
                1/3 cup rolled oats
                a handful of flat-leaf parsley, roughly chopped
                6 bone-in chicken thighs (about 2 pounds)
                2 x 400g tins plum tomatoes
                1 1/4 teaspoons smoked paprika
                300ml/10fl oz chicken or vegetable stock
                flaky sea salt, to finish
                7 cloves garlic, peeled
                ¾ c buttermilk, well shaken
                zest and juice of 2 limes
                1 tsp cinamon
                750 g waxy potatoes, such as Charlotte, halved
                2 tbsp gochujang
                1 small red cabbage, cored and shredded
                crème fraîche, to serve (optional)
                3 to 4 tablespoons iced water
                180 g Kalamon olives, stoned
                2 sprigs rosemary, leaves only, finely chopped
                half a butternut squash
                1 lb skinless cod fillet, cut into 2-inch pieces
                5 medium eggs, separated
                cream 0,25 l
                1 cup loosely packed mint leaves
                90 g unsalted butter, cold and cubed
                2 tsp toasted sesame oil
                1 head brocoli, in florets
                """.lines().toList();
    }
}
