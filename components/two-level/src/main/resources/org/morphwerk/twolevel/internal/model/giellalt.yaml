# GiellaLT's common tags in Universal Dependencies terms. A later tag overrides an earlier one.

# Structure
"#": joins-compound
"+Der": derivation
"+Der/*": derivation
"+Clt": clitic
"+Qst": clitic
"+Foc/*": clitic

# Parts of speech
"+N": NOUN
"+Prop": PROPN
"+A": ADJ
"+Adv": ADV
"+V": VERB
"+Aux": AUX
"+Pron": PRON
"+Det": DET
"+Num": NUM
"+Po": ADP
"+Pr": ADP
"+Adp": ADP
"+CC": CCONJ
"+CS": SCONJ
"+Interj": INTJ
"+Pcle": PART
"+CLB": PUNCT
"+PUNCT": PUNCT
"+Symbol": SYM
"+ABBR": Abbr=Yes
"+ACR": Abbr=Yes

# Number, gender and degree
"+Sg": Number=Sing
"+Du": Number=Dual
"+Pl": Number=Plur
"+Msc": Gender=Masc
"+Fem": Gender=Fem
"+Neu": Gender=Neut
"+Def": Definite=Def
"+Comp": Degree=Cmp
"+Compar": Degree=Cmp
"+Superl": Degree=Sup

# Case
"+Nom": Case=Nom
"+Acc": Case=Acc
"+Gen": Case=Gen
"+Dat": Case=Dat
"+Loc": Case=Loc
"+Abl": Case=Abl
"+Ins": Case=Ins
"+Voc": Case=Voc
"+Abe": Case=Abe
"+Com": Case=Com
"+Ess": Case=Ess
"+Ine": Case=Ine
"+Ela": Case=Ela
"+Ill": Case=Ill
"+Ade": Case=Ade
"+All": Case=All
"+Tra": Case=Tra
"+Par": Case=Par
"+Ter": Case=Ter

# Person and possessor
"+Sg1": Number=Sing|Person=1
"+Sg2": Number=Sing|Person=2
"+Sg3": Number=Sing|Person=3
"+Du1": Number=Dual|Person=1
"+Du2": Number=Dual|Person=2
"+Du3": Number=Dual|Person=3
"+Pl1": Number=Plur|Person=1
"+Pl2": Number=Plur|Person=2
"+Pl3": Number=Plur|Person=3
"+PxSg1": "Number[psor]=Sing|Person[psor]=1"
"+PxSg2": "Number[psor]=Sing|Person[psor]=2"
"+PxSg3": "Number[psor]=Sing|Person[psor]=3"
"+PxDu1": "Number[psor]=Dual|Person[psor]=1"
"+PxDu2": "Number[psor]=Dual|Person[psor]=2"
"+PxDu3": "Number[psor]=Dual|Person[psor]=3"
"+PxPl1": "Number[psor]=Plur|Person[psor]=1"
"+PxPl2": "Number[psor]=Plur|Person[psor]=2"
"+PxPl3": "Number[psor]=Plur|Person[psor]=3"

# Verbs
"+Prs": Tense=Pres
"+Prt": Tense=Past
"+Fut": Tense=Fut
"+Ind": Mood=Ind
"+Imprt": Mood=Imp
"+Cond": Mood=Cnd
"+Pot": Mood=Pot
"+Act": Voice=Act
"+Pass": Voice=Pass
"+Neg": Polarity=Neg
"+ConNeg": Connegative=Yes
"+Inf": VerbForm=Inf
"+Inf3": InfForm=3|VerbForm=Inf
"+PrsPrc": Tense=Pres|VerbForm=Part
"+PrfPrc": Tense=Past|VerbForm=Part
"+Ger": VerbForm=Ger
"+Sup": VerbForm=Sup

# Pronouns and numerals
"+Pers": PronType=Prs
"+Dem": PronType=Dem
"+Interr": PronType=Int
"+Rel": PronType=Rel
"+Recipr": PronType=Rcp
"+Refl": Reflex=Yes
"+Ord": NumType=Ord
