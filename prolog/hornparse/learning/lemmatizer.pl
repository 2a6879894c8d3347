:- module(hornparse_lemmatizer,
          [ train_lemmatizer/2,         % +Entries, -Terms
            load_lemmatizer/2,          % +Terms, -Lemmatizer
            entry_lemma/3               % +Lemmatizer, +Entry, -Lemma
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(attributes, [by_frequency/3]).

/** <module> Lemmas from endings

A rule is `rule(Case, Cut, Add)`: take the form as it is (`kept`) or `folded`,
cut that many letters off its end, and add the text Add. Each tag has a tree
`ending(Rule, Branches)`, in which a form is looked up from its last letter
backwards for as long as there is a branch Letter-Tree. Only branches that lead
to another rule are kept, so irregular forms are simply the long ones.

For past tenses the root has `rule(folded, 2, '')`, which makes _walked_ _walk_. The branch
d, e, i has `rule(folded, 3, y)`, for _cried_.
*/

%!  train_lemmatizer(+Entries:list, -Terms:list) is det.
%
%   Terms has lemmas(Tag, Tree) for each tag that Entries have lemmas for.

train_lemmatizer(Entries, Terms) :-
    findall(Entry, ( member(Entry, Entries), Entry \= entry(_, _, '_', _, _, _, _) ), Known),
    by_frequency(Known, 1, Ranked),
    maplist(keyed_rule, Ranked, Keyed),
    sort(1, @<, Keyed, Commonest),
    findall(Tag-(Path-Rule), member((Tag-Path)-Rule, Commonest), Pairs),
    group_pairs_by_key(Pairs, Groups),
    findall(lemmas(Tag, Tree), ( member(Tag-Paths, Groups), ending_tree(Paths, Tree) ), Terms).

keyed_rule(Entry, (Tag-Path)-rule(Case, Cut, Add)) :-
    Entry = entry(Form, Folded, Lemma, _, _, _, _),
    entry_path(Entry, Tag, Path),
    edit(Form, Lemma, KeptCut, KeptAdd),
    edit(Folded, Lemma, FoldedCut, FoldedAdd),
    (   FoldedCut =< KeptCut
    ->  Case-Cut-Add = folded-FoldedCut-FoldedAdd
    ;   Case-Cut-Add = kept-KeptCut-KeptAdd
    ).

%   A path is the letters from the last to the first, then a number that tells
%   whether the form has capitals.

entry_path(entry(Form, Folded, _, Coarse, XPOS, Feats, _), Tag, Path) :-
    atomic_list_concat([Coarse, XPOS, Feats], ' ', Tag),
    atom_chars(Folded, Letters),
    (   Form == Folded
    ->  reverse([0|Letters], Path)
    ;   reverse([1|Letters], Path)
    ).

edit(Form, Lemma, Cut, Add) :-
    atom_chars(Form, FormLetters),
    atom_chars(Lemma, LemmaLetters),
    after_common(FormLetters, LemmaLetters, Dropped, Added),
    length(Dropped, Cut),
    atom_chars(Add, Added).

after_common(Form, Lemma, Dropped, Added) :-
    (   Form = [Letter|Form1],
        Lemma = [Letter|Lemma1]
    ->  after_common(Form1, Lemma1, Dropped, Added)
    ;   Dropped-Added = Form-Lemma
    ).

ending_tree(Paths, ending(Rule, Branches)) :-
    pairs_values(Paths, Rules),
    by_frequency(Rules, 1, [Rule|Others]),
    (   Others == []
    ->  Branches = []
    ;   findall(Letter-(Path-Own), member([Letter|Path]-Own, Paths), Pairs),
        group_pairs_by_key(Pairs, Groups),
        foldl(branch(Rule), Groups, Branches, [])
    ).

branch(Rule, Letter-Paths) -->
    { ending_tree(Paths, Tree) },
    (   { Tree == ending(Rule, []) }
    ->  []
    ;   [Letter-Tree]
    ).

%!  load_lemmatizer(+Terms:list, -Lemmatizer) is semidet.
%
%   Lemmatizer has the trees among Terms. Fails if one is malformed.

load_lemmatizer(Terms, Lemmatizer) :-
    findall(Tag-Tree, member(lemmas(Tag, Tree), Terms), Pairs),
    maplist(well_formed, Pairs),
    dict_pairs(Lemmatizer, lemmas, Pairs).

well_formed(_-ending(rule(Case, Cut, Add), Branches)) :-
    memberchk(Case, [kept, folded]),
    integer(Cut),
    Cut >= 0,
    atom(Add),
    maplist(well_formed, Branches).

%!  entry_lemma(+Lemmatizer, +Entry, -Lemma:atom) is det.
%
%   Lemma is `_` if the treebank had no lemma for the tag of Entry.

entry_lemma(Lemmatizer, Entry, Lemma) :-
    entry_path(Entry, Tag, Path),
    (   get_dict(Tag, Lemmatizer, Tree)
    ->  path_rule(Path, Tree, rule(Case, Cut, Add)),
        Entry = entry(Form, Folded, _, _, _, _, _),
        (   Case == kept
        ->  Base = Form
        ;   Base = Folded
        ),
        (   sub_atom(Base, 0, _, Cut, Stem),
            atom_concat(Stem, Add, Edited),
            Edited \== '',
            normalize_space(atom(Edited), Edited)       % a word may contain a space
        ->  Lemma = Edited
        ;   Lemma = Base
        )
    ;   Lemma = '_'
    ).

path_rule(Path, ending(Own, Branches), Rule) :-
    (   Path = [Letter|Path1],
        memberchk(Letter-Tree, Branches)
    ->  path_rule(Path1, Tree, Rule)
    ;   Rule = Own
    ).
