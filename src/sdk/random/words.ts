// The words of a RandomPet. Each is lower-case letters alone, so that a name can be part of a DNS label.

export const ADVERBS =
  `almost always barely boldly briskly calmly clearly dearly deeply duly eagerly evenly fairly firmly fondly freely
  gently gladly highly keenly kindly lately lightly loudly mildly mostly nearly neatly nicely oddly often openly partly
  plainly proudly purely quickly quietly rarely rather really safely simply slowly softly truly warmly wisely`.split(
    /\s+/,
  );

export const ADJECTIVES =
  `able agile alert amber ample azure bold brave breezy bright brisk busy calm candid cheery civil clean clever cosmic
  cosy crisp curly daring deft dewy eager early earnest easy fair fancy fast fine firm fleet fluffy fond frank fresh
  frosty gentle giant glad golden grand green handy happy hardy hearty honest humble jolly keen kind lively loyal lucky
  lunar mellow merry mighty mild misty modest neat nimble noble patient plucky polar polite proud quick quiet rapid ready
  rosy royal rustic sandy serene sharp shiny silent silver sleek smart snowy snug solar solid spry steady sturdy sunny
  swift tall tidy tiny trusty upbeat vivid warm wild windy wise witty young zesty`.split(/\s+/);

export const ANIMALS =
  `alpaca ant badger bat bear beaver bee beetle bison boar camel carp cat cheetah cobra cod condor crab crane cricket crow
  deer dingo dolphin donkey dove duck eagle eel egret elk emu falcon ferret finch fox frog gazelle gecko gibbon goat goose
  gopher grouse gull hare hawk heron horse hyena ibex ibis iguana impala jackal jaguar jay kestrel kiwi koala lark lemur
  leopard lion lizard llama lobster lynx macaw magpie marmot marten mink mole moose moth mouse newt ocelot orca osprey
  otter owl ox panda parrot pelican penguin pike pony puffin puma quail rabbit raven robin salmon seal shark sheep shrew
  sloth snail sparrow squid stoat stork swan tapir tern tiger toad toucan trout tuna turtle viper vole walrus weasel whale
  wolf wombat wren yak zebra`.split(/\s+/);
