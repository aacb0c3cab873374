# What the segmenters are told about English. docs/segmentation.md explains each key.

# The order of analysis, from the end of the word inwards (Tang 2006, figure 1).
possessive: ["'s", "'"]
pre-inflectional: [ed ly, ing ly, ed ness]
inflectional: [s, es, ed, ing, est]

# Only the transitional method uses the rest.
clitics: ["n't", "'d", "'ll", "'m", "'re", "'ve"]
only-after:
  es: [s, x, z, ch, sh, o, i]
never-after:
  s: [s]
never-suffixes: [e]
vowels: aeiouy
spelling:
  - { lexical: e, surface: "", before: aeiouy, except: [es] }                       # hop-ing
  - { double: bdfgklmnprstvz, after: aeiouy, before: aeiouy }                       # stopp-ed
  - { lexical: y, surface: i, before: abcdefhlmnotw }                               # happi-er
  - { lexical: y, surface: "", after: bcdfghlmnprstvxz, before: i, except: [ing] }  # econom-ic

# Affixes that are spelt like a word, and must not be labelled as roots of compounds.
word-like-affixes: [
  able, age, ant, ate, dom, ess, est, fold, ful, hood, ion, ish, ism, ist, less, let, like, ling,
  ness, ship, some, ward, wise,
  anti, auto, con, counter, dis, extra, fore, inter, mal, mid, mis, non, out, over, per, post, pre,
  pro, semi, sub, super, sur, trans, under]
