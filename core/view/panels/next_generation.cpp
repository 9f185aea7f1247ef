#include "core/view/panels/parts/matrix_block.h"
#include "core/view/panels/picture_builder.h"
#include "core/view/report/labels.h"

namespace epiphase {

void drawNextGeneration(PictureBuilder& builder) {
    const Reproduction& reproduction = builder.analysis.reproduction;
    if (!reproduction.nextGeneration || !reproduction.diseaseFree)
        return builder.picture.say(
            Text::tr("There is no next-generation matrix. %1").arg(reproduction.whyNone));
    std::vector<Text> state;

    for (int i = 0; i < builder.model.size(); ++i)
        if (!builder.model.isCounter(i))
            state.push_back(
                assignment(builder.model.symbols.quantities[i], reproduction.diseaseFree->state[i]));
    builder.picture.say(
        Text::tr("New infections $F$ and transitions $V$ of %1, at %2.")
            .arg(symbolsOf(builder.model, builder.model.epidemiology.declaredInfected(), ", "))
            .arg(Text::join(state, "; ")));
    addMatrix(builder.picture, Text::pattern("$F$ ="), reproduction.nextGeneration->f);
    addMatrix(builder.picture, Text::pattern("$V$ ="), reproduction.nextGeneration->v);
    addMatrix(builder.picture, Text::pattern("$FV^{−1}$ ="), reproduction.nextGeneration->k);
    if (builder.model.dynamics.isMap())
        builder.picture.say(
            Text::tr("For a map $V$ is $I$ − $T$, where $T$ holds the transitions of one step."));
    builder.picture.conclude(
        Text::tr("Spectral radius of $FV^{−1}$: %1").arg(r0Value(reproduction.nextGeneration->radius)),
        ColorRole::Strong);
}

} // namespace epiphase
