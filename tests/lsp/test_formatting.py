"""Formatting a document or a range."""

import unittest

from fixtures import BROKEN, TIDY, UNTIDY, URI, Case
from lsp_client import apply_edits, span


class Formatting(Case):
    def formatted(self, text, method, **params):
        client = self.session()
        client.open(URI, text)
        params = {"textDocument": {"uri": URI}, "options": {"tabSize": 4, "insertSpaces": True}, **params}
        return apply_edits(text, client.request("textDocument/" + method, params))

    def test_sound_items_are_formatted(self):
        self.assertEqual(self.formatted(UNTIDY + BROKEN, "formatting"), TIDY + BROKEN)

    def test_a_range_keeps_to_its_lines(self):
        text = self.formatted(UNTIDY, "rangeFormatting", range=span(1, 0, 2, 0))
        self.assertEqual(text, "sort   Z\nconst 𝕀 é : Z\naxiom same :𝕀=é\n")


if __name__ == "__main__":
    unittest.main()
