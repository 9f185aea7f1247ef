#include "core/model/symbols.h"

#include <algorithm>

namespace epiphase {

const IndexedQuantity* Symbols::indexedQuantityOf(int quantity) const {
    const auto found = std::ranges::find_if(indexedQuantities, [&](const IndexedQuantity& each) {
        return each.total == quantity || std::ranges::count(each.entries, quantity) > 0;
    });
    return found == indexedQuantities.end() ? nullptr : &*found;
}

int Symbols::firstEntryOf(int quantity) const {
    const IndexedQuantity* indexed = indexedQuantityOf(quantity);
    return indexed ? indexed->entries.front() : quantity;
}

int Symbols::totalOf(int quantity) const {
    const IndexedQuantity* indexed = indexedQuantityOf(quantity);
    return indexed ? indexed->total.value_or(quantity) : quantity;
}

} // namespace epiphase
