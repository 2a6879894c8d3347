:- module(hornparse_tree_conventions,
          [ convention/1,               % ?Name
            tree_conventions/2,         % +Trees, -Names
            usual_tree/3                % +Names, +Tree, -Outcome
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [foldl/4, include/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2]).

/** <module> What treebanks write in their brackets besides tags and words

The rest of the library expects trees as the Penn Treebank has them: each word
alone under its tag, and each empty element under `-NONE-`. Other treebanks put
more into the same brackets. This module recognizes their _conventions_, and
rewrites a tree in the usual form.

    ?- Tree = tree('NP', [tree('N', [cats, cat]), tree('.', [])]),
       tree_conventions([Tree], Names),
       usual_tree(Names, Tree, Usual).
    Names = [lemmas, bare_punctuation],
    Usual = tree('NP', [tree('N', [cats]), tree('.', ['.'])]).

A _leaf_ is a node with no node below it, kept here as Label-Atoms.
*/

%!  convention(?Name:atom) is nondet.
%
%   The conventions that can be told from a file.

convention(historical).                 % (ID demo,1), (CODE <p>), (C 0), (NP *)
convention(traces).                     % (NP-SBJ *pro*)
convention(lemmas).                     % (N cats cat)
convention(hyphen_lemmas).              % (N cats-cat)
convention(bare_punctuation).           % (,)
convention(features).                   % (N##num=pl## cats)

                 /*******************************
                 *          RECOGNIZING         *
                 *******************************/

%!  tree_conventions(+Trees:list, -Names:list(atom)) is det.
%
%   Names are the conventions that Trees, all from one file, appear to follow.

tree_conventions(Trees, Names) :-
    foldl(leaves, Trees, Leaves, []),
    (   member(tree('TOP', [First|Others]), Trees),
        member(tree(Label, Children), [First|Others]),
        identifies(Label, Children, Others)
    ->  Historical = true
    ;   Historical = false
    ),
    findall(Name, ( convention(Name), once(shows(Name, Historical, Trees, Leaves)) ), Names).

%   Beside a sentence under the root stands its name. A remark may stand there alone.

identifies('ID', [Name], [_|_]) :-
    atom(Name).
identifies('CODE', [Remark], _) :-
    atom(Remark),
    sub_atom(Remark, 0, 1, _, Opening),
    memberchk(Opening, [<, '{']).
identifies('META', [tree(Label, _)|_], [_|_]) :-
    sub_atom(Label, 0, _, _, 'ID').

leaves(Tree, Leaves0, Leaves) :-
    (   Tree = tree(Label, Children)
    ->  (   memberchk(tree(_, _), Children)
        ->  foldl(leaves, Children, Leaves0, Leaves)
        ;   Leaves0 = [Label-Children|Leaves]
        )
    ;   Leaves0 = Leaves
    ).

shows(historical, true, _, _).
shows(traces, false, _, Leaves) :-
    \+ memberchk('-NONE-'-_, Leaves),
    member(_-[Word|_], Leaves),
    starred(Word, Kind),
    memberchk(Kind, ["T", "ICH", "EXP", "RNR", "PRO", "OP", "pro", "con", "exp", "arb", "0"]).
shows(lemmas, _, _, Leaves) :-
    word_sample(Leaves, Sample),
    findall(Word-Lemma, member([Word, Lemma], Sample), Pairs),
    most_of(Pairs, Sample),
    include(alike, Pairs, Alike),       % or else (NP the cat) would lose its cat
    most_of(Alike, Pairs).
shows(hyphen_lemmas, Historical, _, Leaves) :-
    word_sample(Leaves, Sample),
    findall(Word-Lemma, ( member([Both], Sample), word_and_lemma(Both, Word, Lemma) ), Pairs),
    most_of(Pairs, Sample),
    (   Historical == true
    ;   Pairs = [_, _|_],
        include(alike, Pairs, Alike),
        most_of(Alike, Pairs)
    ).
shows(bare_punctuation, false, _, Leaves) :-
    member(Label-[], Leaves),
    punctuation(Label).
shows(features, _, Trees, Leaves) :-
    (   member(Label-_, Leaves)
    ;   member(Tree, Trees),
        phrase_label(Tree, 3, Label)
    ),
    without_features(Label, _).

phrase_label(tree(Own, Children), Depth, Label) :-
    (   Label = Own
    ;   Depth > 0,
        Lower is Depth - 1,
        member(Child, Children),
        phrase_label(Child, Lower, Label)
    ).

%   The contents of the first 2,000 leaves that hold words.

word_sample(Leaves, Sample) :-
    once(findnsols(2000, [Word|More],
                   ( member(Label-[Word|More], Leaves),
                     Label \== '-NONE-',
                     \+ remark(Label),
                     \+ empty_element([historical], Label, Word)
                   ),
                   Sample)).

most_of(Some, All) :-
    length(Some, Part),
    length(All, Whole),
    2 * Part > Whole.

%   A word and its lemma mostly begin with the same two letters.

alike(Word-Lemma) :-
    maplist(opening, [Word, Lemma], [Same, Same]).

opening(Word, Opening) :-
    downcase_atom(Word, Lower),
    (   sub_atom(Lower, 0, 2, _, Two)
    ->  Opening = Two
    ;   Opening = Lower
    ).

starred(Word, Kind) :-
    sub_atom(Word, 0, 1, _, *),
    split_string(Word, "*", "", ["", Kind, _]),
    Kind \== "".

punctuation(Label) :-
    atom_codes(Label, Codes),
    \+ ( member(Code, Codes), code_type(Code, csym) ).

remark(Label) :-
    (   memberchk(Label, ['ID', 'CODE', 'METADATA', 'VERSION', 'LB'])
    ->  true
    ;   sub_atom(Label, 0, _, _, 'CODING')
    ).

                 /*******************************
                 *           REWRITING          *
                 *******************************/

%!  usual_tree(+Names:list(atom), +Tree, -Outcome) is det.
%
%   Outcome is Tree, which follows the conventions Names, in the usual form. It is
%   `none` if Tree holds only remarks, and bad(Problem) if a node of it makes no
%   sense under these conventions. Lemmas, features and remarks are left out.

usual_tree(Names, Tree, Outcome) :-
    catch(phrase(node(Names, Tree), Nodes), unreadable(Problem), true),
    (   nonvar(Problem)
    ->  Outcome = bad(Problem)
    ;   Nodes = [Usual]
    ->  Outcome = Usual
    ;   Outcome = none
    ).

%   node(+Names, +Node)// gives the node in the usual form, or nothing.

node(Names, tree(Written, Children)) -->
    !,
    { (   memberchk(features, Names),
          without_features(Written, Plain)
      ->  Label = Plain
      ;   Label = Written
      )
    },
    (   { memberchk(historical, Names) },
        historical_node(Label, Children)
    ->  []
    ;   { memberchk(tree(_, _), Children) }
    ->  { must_be_phrase(Names, Label, Children),
          foldl(node(Names), Children, Below, [])
        },
        (   { Below == [] }
        ->  []
        ;   [tree(Label, Below)]
        )
    ;   leaf(Children, Label, Names)
    ).
node(_, Word) -->
    [Word].

%   The "deep" form of the historical corpora has the word under ORTHO, beside
%   its lemma and the like.

historical_node(Label, _) -->
    { remark(Label) }.
historical_node('META', Children) -->
    { identifies('META', Children, [_]) ; memberchk(tree('INDEX', _), Children) }.
historical_node(Label, Children) -->
    { memberchk(tree('ORTHO', [Word]), Children) },
    [tree(Label, [Word])].
historical_node(Label, Children) -->
    { memberchk(tree('ALT-ORTHO', [Word]), Children) },
    [tree(Label, [tree('-NONE-', [Word])])].

must_be_phrase(Names, Label, Children) :-
    (   ( memberchk(historical, Names) ; memberchk(lemmas, Names) ),
        member(Word, Children),
        atom(Word)
    ->  throw(unreadable(untagged_word(Word, Label)))
    ;   true
    ).

leaf([], Label, Names) -->
    (   { memberchk(bare_punctuation, Names), punctuation(Label) }
    ->  [tree(Label, [Label])]
    ;   { memberchk(historical, Names) }
    ->  []
    ;   [tree(Label, [])]
    ).
leaf([First|More], Label, Names) -->
    (   { Label \== '-NONE-', empty_element(Names, Label, First) }
    ->  [tree(Label, [tree('-NONE-', [First])])]
    ;   { More == [] ; More = [_], memberchk(lemmas, Names) }
    ->  { leaf_word(Names, Label, First, Word) },
        [tree(Label, [Word])]
    ;   { memberchk(historical, Names) ; memberchk(lemmas, Names) }
    ->  { throw(unreadable(crowded_leaf(Label, [First|More]))) }
    ;   [tree(Label, [First|More])]
    ).

empty_element(Names, Label, Word) :-
    (   memberchk(historical, Names)
    ->  (   starred(Word, _)
        ;   ( Word == (*) ; sub_atom(Word, 0, _, _, '*-'), Word \== '*-*' )
        ;   Word == '0',
            \+ sub_atom(Label, 0, _, _, 'NUM')
        )
    ;   memberchk(traces, Names),
        starred(Word, _)
    ),
    !.

leaf_word(Names, Label, Written, Word) :-
    (   memberchk(hyphen_lemmas, Names),
        Label \== '-NONE-',
        word_and_lemma(Written, Form, _)
    ->  Word = Form
    ;   Word = Written
    ).

%   A word with hyphens of its own has them in its lemma too, so the middle one
%   parts the two: `e-mails-e-mail`.

word_and_lemma(Both, Word, Lemma) :-
    atomic_list_concat(Parts, -, Both),
    length(Parts, Count),
    Half is (Count + 1) // 2,
    length(Before, Half),
    append(Before, After, Parts),
    atomic_list_concat(Before, -, Word),
    atomic_list_concat(After, -, Lemma),
    Word \== '',
    Lemma \== ''.

without_features(Written, Label) :-
    sub_atom(Written, Length, _, _, ##),
    Length > 0,
    !,
    sub_atom(Written, 0, Length, _, Label).
