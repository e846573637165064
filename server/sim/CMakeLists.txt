# Brains are a target of their own, which cannot include the headers that describe the world.
add_library(lc_brains OBJECT
  brains/catalogue.c brains/evader.c brains/hunter.c brains/rammer.c brains/search.c brains/tactics.c
  brains/turret.c)
target_include_directories(lc_brains PRIVATE include)
target_link_libraries(lc_brains PRIVATE lc_ways)

lc_module(lc_sim
  SOURCES actor.c calm.c commit.c contact.c course.c damage.c enemy.c flight.c forget.c grid.c helm.c
    index.c mine.c news.c npc.c npc_pilot.c pilot.c pulse.c pulse_flight.c roles.c script.c setup.c
    shot.c sight.c sim.c sites.c spawner.c stand_in.c trail.c $<TARGET_OBJECTS:lc_brains>
  PUBLIC lc_aviator)
