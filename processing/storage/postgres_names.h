#pragma once

#include "processing/storage/destinations.h"

namespace semis {

/// Asks PostgreSQL which table a destination means, and completes its location and its schema. Refuses one that cannot
/// be written, and an existing one that an input reads or may read. Throws ServerFault.
void resolveOnPostgres(Destination& destination, const std::vector<Location>& inputs, QgsProcessingFeedback& feedback);

} // namespace semis
