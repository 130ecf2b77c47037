package dev.potluck.discord;

import dev.potluck.messages.Command;
import dev.potluck.text.Breaks;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import net.dv8tion.jda.api.interactions.IntegrationType;
import net.dv8tion.jda.api.interactions.InteractionContextType;
import net.dv8tion.jda.api.interactions.commands.OptionType;
import net.dv8tion.jda.api.interactions.commands.build.CommandData;
import net.dv8tion.jda.api.interactions.commands.build.Commands;
import net.dv8tion.jda.api.interactions.commands.build.OptionData;
import net.dv8tion.jda.api.interactions.commands.build.SlashCommandData;
import net.dv8tion.jda.api.utils.data.DataArray;

/** The catalogue as Discord's slash commands. What may follow a command is one optional field, named by its hint. */
final class SlashCommands {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^a-z0-9]+");

    private SlashCommands() {}

    static DataArray of(List<Command> catalogue) {
        return DataArray.fromCollection(catalogue.stream()
                .map(SlashCommands::describe)
                .map(CommandData::toData)
                .toList());
    }

    private static SlashCommandData describe(Command command) {
        String description = Breaks.shorten(command.description(), CommandData.MAX_DESCRIPTION_LENGTH);
        SlashCommandData slash = Commands.slash(command.name(), description)
                .setContexts(InteractionContextType.GUILD, InteractionContextType.BOT_DM)
                .setIntegrationTypes(IntegrationType.GUILD_INSTALL);
        if (command.argument() != Command.Argument.NONE) {
            boolean completed = command.argument() == Command.Argument.PANTRY_ITEM;
            slash.addOption(OptionType.STRING, fieldName(command.hint()), description, false, completed);
        }
        return slash;
    }

    private static String fieldName(String hint) {
        String name = NOT_IN_A_NAME
                .matcher(hint.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip()
                .replace(' ', '-');
        return name.isEmpty() || name.length() > OptionData.MAX_NAME_LENGTH ? "text" : name;
    }
}
