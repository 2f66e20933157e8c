#pragma once

#include <doctest/doctest.h>

#include "kernel/rules/session.hpp"

#define CHECK_REFUSED(expression, words) CHECK_THROWS_WITH_AS(expression, doctest::Contains(words), kernel::Refusal)
