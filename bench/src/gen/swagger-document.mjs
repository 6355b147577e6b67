// Swagger reads a built app, so the app has to load.
import 'reflect-metadata';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

const { AppModule } = await import(pathToFileURL('dist/app.module.js').href);
const app = await NestFactory.create(AppModule, { logger: ['error'], preview: true });
writeFileSync(
  'swagger.json',
  JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())),
);
