#pragma once

#include "workload.hpp"

// Other libraries' answers to the same question. Each is built only where its package is installed.
void vulkan_sizes(Workload& work);
void ogre_sizes(Workload& work);
