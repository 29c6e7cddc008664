/* The writers of the formats, a file each. */
#ifndef LRTUTOR_EXPORT_WRITERS_H
#define LRTUTOR_EXPORT_WRITERS_H

#include "export/export.h"

Stop Beamer_export(const Export *export);
Stop Csv_export(const Export *export);
Stop Dot_export(const Export *export);
Stop Gradescope_export(const Export *export);
Stop JsonExport_write(const Export *export);
void Latex_warn_of_lacking_letters(const Export *export);

Stop Latex_export(const Export *export);

Stop Markdown_export(const Export *export);
Stop Native_export(const Export *export);
/* The size stands at the top of the file, so the report is gone through twice. */
Stop Svg_export(const Export *export);

Stop Text_export(const Export *export);

Stop Form_export_markdown(const Export *export);
Stop Form_export_workbook(const Export *export);

#endif
