:- module(hornparse_course_grammar,
          [ course_statements/4         % +Lines, +Name, +Options, -Statements
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, partition/4]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module(bare_symbols, [classified_rules/5]).
:- use_module(field_tokens, [field_tokens/3, head_category/3, is_head/2]).
:- use_module(notation_clues, [file_style/6, heading/1, likely_notation/5]).
:- use_module(notation_table, [notation/5, weight_number/2]).
:- use_module(row_weights, [leading_weight/2, weight_position/4, weights_to_end/2]).
:- use_module(rule_bodies, [token_bodies/4]).
:- use_module(rule_rows, [rule_rows/5]).
:- use_module(start_symbol, [likely_start/3]).
:- autoload('../../../grammar/regular_parts', [plain_rules/3]).

/** <module> Grammars in the notations that courses hand out

Each course writes its own parser, and makes up a notation for it. This reader
takes all those of notation_table.pl, in five steps:

  1. rule_rows.pl cuts the lines into fields, and finds the arrow.
  2. row_weights.pl and notation_clues.pl tell the notation from all the rows.
  3. field_tokens.pl and rule_bodies.pl make rules of each row.
  4. bare_symbols.pl decides which symbols are words.
  5. start_symbol.pl chooses the start symbol, unless the file names it.

    ?- course_statements(["1 ROOT NP swim", "3 NP otters"], f, [], Statements).
    Statements = [ notation('weight-first', [start(first_rule), words(bare)]),
                   default_start('ROOT'),
                   rule('ROOT', [cat('NP'), word(swim)], 1, file(f, 1, 1)),
                   rule('NP', [word(otters)], 3, file(f, 2, 1))
                 ].

A step that has to guess between two readings leaves a _doubt_ among the
findings, of which the user is warned.
*/

%!  course_statements(+Lines:list(string), +Name, +Options, -Statements:list) is semidet.
%
%   Statements are as read_statements/3 describes them. Fails if the file is best
%   left to the reader of NLTK's notation. Options:
%
%     - notation(Name): one of notation/5; else the content tells
%     - categories(Names): these have rules in another file
%     - lexicon(true): a symbol that stands alone is a word
%     - nltk(failed): the reader of NLTK's notation found a fault

course_statements(Lines, Name, Options, Statements) :-
    option(notation(Given), Options, any),
    ( notation(Given, Layout, Fixed, _, _) -> true ; Layout-Fixed = any-any ),
    rule_rows(Lines, Name, Layout, Arrow, Written),
    ( memberchk(Fixed, [any, last]) -> weights_to_end(Written, Rows) ; Rows = Written ),
    (   Fixed == any
    ->  weight_position(Rows, Arrow, Position, WeightDoubts)
    ;   Position-WeightDoubts = Fixed-[]
    ),
    foldl(entry(Position), Rows, Entries, []),
    setup_call_cleanup(
        ( trie_new(Heads), trie_new(Tokens) ),
        once(( option(categories(Others), Options, []),
               forall(member(Other, Others), trie_update(Heads, Other, true)),
               Clues = clues(Entries, Arrow, Position, Heads),
               file_style(Given, Clues, Rows, Options, Style, StyleDoubts),
               (   Given == any
               ->  likely_notation(Clues, Rows, Style, Options, Notation),
                   append(WeightDoubts, StyleDoubts, Doubts)
               ;   Notation-Doubts = Given-[]
               ),
               Notation \== nltk,
               statements(Entries, Style, Tokens, Options, Findings0, Statements0)
             )),
        ( trie_destroy(Heads), trie_destroy(Tokens) )),
    append(Findings0, Doubts, Findings),
    Statements = [notation(Notation, Findings)|Statements0].

%   entry(+Position, +Row)//
%
%   A rule's row becomes entry(Head, Fields, Weight, Place), without a weight
%   that stands first. A line that may name the start symbol is lone(Symbol,
%   Place). What fits neither is fault(Problem, Place), and is raised only when
%   the notation is known.

entry(_, directive(Fields, Place)) -->
    [directive(Fields, Place)].
entry(_, stray(Fields, Place)) -->
    (   { Fields = [Symbol] }
    ->  [lone(Symbol, Place)]
    ;   { start_line(Fields, Symbol) }
    ->  [directive([start, Symbol], Place)]
    ;   [fault(arrow_expected, Place)]
    ).
entry(Position, row(Left, Right, Place)) -->
    (   { Left == [] }
    ->  column_entry(Position, Right, Place)
    ;   { Left = [Head] }
    ->  [entry(Head, Right, none, Place)]
    ;   { Left = [Field, Head], weight_or_label(Position, Field, Weight) }
    ->  [entry(Head, Right, Weight, Place)]
    ;   { findall(cat(Symbol), member(Symbol, Left), Items) },
        [fault(long_left_side(Items), Place)]
    ).

start_line([Symbol, ;, Weight], Symbol) :-
    weight_number(Weight, _).
start_line(['Grammar', with, _, productions, '(start', state, =, Field], Symbol) :-
    atom_concat(Symbol, ')', Field).            % as NLTK prints a grammar
start_line([Keyword|Fields], Symbol) :-
    downcase_atom(Keyword, Lower),
    memberchk(Lower, [start, 'start:']),
    ( Fields = [Symbol] ; Fields = [=, Symbol] ; Fields = [:, Symbol] ).

weight_or_label(Position, Field, Weight) :-
    (   leading_weight(Field, Number),
        ( Position == first ; float(Number) )
    ->  Weight = Number
    ;   split_string(Field, "", "()[].:", [Digits]),
        atom_string(Label, Digits),
        weight_number(Label, _),
        Weight = none
    ).

column_entry(Position, Fields, Place) -->
    (   { Fields == [] }
    ->  []
    ;   { Fields = [Symbol] }
    ->  [lone(Symbol, Place)]
    ;   { Position == none ; Position == last }
    ->  { Fields = [Head|Right] },
        [entry(Head, Right, none, Place)]
    ;   { Fields = [Field, Second|Right], weight_number(Field, Weight) }
    ->  (   { Position == first }
        ->  [entry(Second, Right, Weight, Place)]
        ;   counted_entry(Second, Right, Weight, Place)
        ->  []
        ;   [fault(bad_count_line, Place)]
        )
    ;   [fault(weight_expected, Place)]
    ).

%   A category's own count is the sum of its rules' counts, so it adds nothing.

counted_entry('NONTERMINAL', [_], _, _) --> [].
counted_entry('UNARYRULE', [Head, Word], Count, Place) -->
    [entry(Head, items([word(Word)]), Count, Place)].
counted_entry('BINARYRULE', [Head, First, Second], Count, Place) -->
    [entry(Head, items([cat(First), cat(Second)]), Count, Place)].

statements(Entries, Style, Tokens, Options, Findings, Statements) :-
    Style = style(Heads, _, _, Written, Parts, Angled),
    entry_statements(Entries, top, Style, Tokens, Read, []),
    partition(is_rule, Read, Bare, Others),
    (   Angled == true
    ->  Words = angled
    ;   memberchk(entry(_, items(_), _, _), Entries)
    ->  Words = counted
    ;   memberchk(lexicon(true), Options),
        Written == bare
    ->  Words = lexicon
    ;   Words = Written
    ),
    classified_rules(Bare, Heads, Words, Classified0, WordFindings0),
    (   memberchk(no_lexicon(_), WordFindings0),
        memberchk(categories(_), Options)
    ->  classified_rules(Bare, Heads, uncapitalized, Classified, WordFindings)
    ;   Classified-WordFindings = Classified0-WordFindings0
    ),
    (   Parts == none
    ->  Rules-Inline = Classified-[]
    ;   plain_rules(Classified, Rules, Helpers),
        ( Helpers == [] -> Inline = [] ; Inline = [inline(Helpers)] )
    ),
    findall(doubt(shared_weight, Place),
            once(( member(rule(_, Body, Weight, Place), Classified),
                   Weight \== none,
                   ( memberchk(either(_), Body) ; memberchk(any(_), Body) )
                 )),
            Shared),
    default_start(Rules, Others, Style, Start, Reason),
    append([Reason, WordFindings, Shared], Findings),
    append([Start, Others, Inline, Rules], Statements).

is_rule(rule(_, _, _, _)).

%   A file with quoted words and no weights is NLTK's with a few liberties, and
%   starts as NLTK's does.

default_start(Rules, Others, Style, Start, Reason) :-
    (   \+ memberchk(start(_, _), Others),
        Style \= style(_, arrows, absent, quoted, _, false),
        Rules = [_|_],
        forall(member(rule(Head, Body, _, _), Rules),
               ( atom(Head), \+ memberchk(cat(features(_, _)), Body) ))
    ->  likely_start(Rules, Symbol, Why),
        Start-Reason = [default_start(Symbol)]-[start(Why)]
    ;   Start-Reason = []-[]
    ).

%   Where is `top` until the first rule has been read.

entry_statements([], _, _, _) --> [].
entry_statements([Entry|Entries], Where, Style, Tokens) -->
    statement(Entry, Where, Style, Tokens),
    { Entry = entry(_, _, _, _) -> Next = below ; Next = Where },
    entry_statements(Entries, Next, Style, Tokens).

statement(fault(Problem, Place), _, _, _) -->
    { raise(grammar, Problem, Place) }.
statement(directive(Fields, Place), _, style(_, _, _, _, _, Angled), _) -->
    (   { Fields = [start, Field] }
    ->  { head_category(Angled, Field, Start) },
        [start(Start, Place)]
    ;   { Fields = [inline|Names] }
    ->  [inline(Names)]
    ;   { Fields = [weights, unscaled] }
    ->  [unscaled]
    ;   { raise(grammar, bad_start_directive, Place) }
    ).
statement(lone(Field, Place), Where, style(Heads, Layout, _, _, _, Angled), _) -->
    { head_category(Angled, Field, Symbol) },
    (   { \+ is_head(Heads, Symbol), heading(Field) }
    ->  []
    ;   { is_head(Heads, Symbol), Where == top }
    ->  [start(Symbol, Place)]
    ;   { is_head(Heads, Symbol), Layout == columns }
    ->  [rule(Symbol, [], none, Place)]
    ;   { raise(grammar, arrow_expected, Place) }
    ).
statement(entry(Field, Right, First, Place), _, Style, Memo) -->
    { Style = style(_, _, _, _, _, Angled),
      (   trie_lookup(Memo, head(Field), Head)
      ->  true
      ;   head_category(Angled, Field, Head),
          trie_insert(Memo, head(Field), Head)
      ),
      (   Right = items(Items)
      ->  Bodies = [Items-none]
      ;   foldl(remembered_tokens(Style, Memo, Place), Right, Tokens, []),
          token_bodies(Style, Tokens, Place, Bodies)
      )
    },
    foldl(rule(Head, First, Place), Bodies).

rule(Head, First, Place, Body-Last) -->
    { Last == none -> Weight = First ; Weight = Last },
    [rule(Head, Body, Weight, Place)].

%   Most fields recur, so each is cut up once.

remembered_tokens(Style, Memo, Place, Field, Tokens, Rest) :-
    (   trie_lookup(Memo, Field, Own)
    ->  true
    ;   catch(field_tokens(Style, Field, Own),
              fault(Class, Problem, _),
              raise(Class, in_field(Field, Problem), Place)),
        trie_insert(Memo, Field, Own)
    ),
    append(Own, Rest, Tokens).
