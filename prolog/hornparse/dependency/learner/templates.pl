:- module(hornparse_templates,
          [ default_templates/2         % ?Classifier, -Templates
          ]).

/** <module> The features that are used unless others are given

perceptron.pl says how templates are written, and attributes.pl what they can
ask about a word. The addresses and measures of each classifier are in its own
file. A saved model has its own templates, so these may change.
*/

%!  default_templates(?Classifier:atom, -Templates:list) is nondet.
%
%   Classifier is `upos`, `morphology`, `transition` or `relation`.

default_templates(upos,
    [ [form(word)], [shape(word), shape(previous)], [usual_tags(word)],
      [suffix(1, word)], [suffix(2, word)], [suffix(3, word)], [suffix(4, word)],
      [prefix(1, word)], [prefix(2, word)], [prefix(3, word)],
      [shape(word), usual_tags(word)], [shape(word), shape(next)],
      [tag1], [tag1, tag2], [tag1, form(word)], [tag1, usual_tags(word)],
      [tag1, usual_tags(next)], [tag1, suffix(2, word)],
      [form(previous)], [form(next)], [form(previous2)], [form(next2)],
      [suffix(3, previous)], [suffix(3, next)],
      [usual_tags(word), usual_tags(next)], [usual_tags(next), usual_tags(next2)],
      [form(word), usual_tags(next)], [form(word), form(next)], [form(previous), form(word)]
    ]).
default_templates(morphology,
    [ [upos(word), form(word)], [upos(word), shape(word)],
      [upos(word), suffix(1, word)], [upos(word), suffix(2, word)],
      [upos(word), suffix(3, word)], [upos(word), suffix(4, word)],
      [upos(word), prefix(2, word)],
      [upos(word), tag1], [upos(word), tag2], [upos(word), upos(previous), upos(next)],
      [upos(word), form(previous)], [upos(word), form(previous2)],
      [upos(word), form(next)], [upos(word), suffix(2, next), upos(next)],
      [upos(word), form(word), upos(next)], [upos(word), suffix(2, word), tag1]
    ]).
